import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { refuse } from '../../../core/values/findings.js';
import { withSession } from '../../../runtime/session.js';
import { readSettings, type Settings } from '../../../runtime/settings.js';
import { subcommand } from '../../arguments.js';
import { type JsonOption, print } from '../../output.js';

function embeddedSettings(): Settings {
  const settings = readSettings();
  if (settings.databaseUrl ?? settings.temporalAddress) {
    refuse(
      'not-embedded',
      "This covers Firme's own servers. Back up those of DATABASE_URL and TEMPORAL_ADDRESS with their own tools, such as pg_dump.",
    );
  }
  return settings;
}

export function addBackup(program: Command): void {
  subcommand(program, 'backup', "Write the home's Postgres and Temporal stores to one file")
    .argument('<file>', 'such as firme-2024-05-10.tgz')
    .action(async (file: string, options: JsonOption) => {
      if (existsSync(file)) refuse('file-exists', `${file} exists. Give another name.`, { file });
      const { backUp } = await import('../../../runtime/embedded/backup.js');
      await withSession((session) => backUp(session.home, file), embeddedSettings());
      print(options, { file }, () => `Wrote ${file}.`);
    });

  subcommand(program, 'restore', 'Make an empty FIRME_HOME from a backup')
    .argument('<file>')
    .action(async (file: string, options: JsonOption) => {
      const { home } = embeddedSettings();
      await (await import('../../../runtime/embedded/backup.js')).restore(file, home);
      print(
        options,
        { home },
        () => `Restored ${home}. Deadlines that have passed since the backup fire as soon as a worker runs.`,
      );
    });
}
