import { resolve } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import type { Command } from 'commander';
import { chooseLanguage, statementLanguageOption } from '../../src/cli/language.js';
import { say } from '../../src/cli/output.js';
import { createProgram } from '../../src/cli/program.js';
import { distinct } from '../../src/core/values/collections.js';
import { firme } from '../support/command.js';
import { scenario } from '../support/files.js';

const everyCommand = (command: Command): Command[] => [command, ...command.commands.flatMap(everyCommand)];

function helpIn(language: string): string[] {
  chooseLanguage(['--lang', language], {});
  return everyCommand(createProgram()).map((command) => {
    let text = '';
    command.configureOutput({ writeOut: (part) => (text += part) }).outputHelp();
    return text;
  });
}

/** Names that the user types or reads in a file, in any language. */
const TYPED = /"[^"]*"|--?[\w-]+|\w+_\w+|\.\w+/g;

/** Acronyms and products, names that a description gives bare, and words that both languages have. */
const SHARED = `api asic cere cnd csv ddv f h id json kwh lbc rrid rrt sql trm tx txf txr vd xm
  bogotá colombia firme html icalendar postgres simem temporal
  auto awaiting backfill baselines cp declaration deviation measured missing plantdays plants settle varying
  a cargo confiabilidad decimal e no por portal terminal token tokens total`.split(/\s+/);

const wordsOf = (text: string): string[] =>
  text
    .replace(TYPED, ' ')
    .toLowerCase()
    .match(/\p{L}+/gu) ?? [];

test.each(['en', 'es'])('the help in %s needs no message but those of usage', (language) => {
  expect(helpIn(language).filter((help) => help.includes('"fact"'))).toEqual([]);
});

test('no word of the English help is left in the Spanish', () => {
  const english = new Set(helpIn('en').flatMap(wordsOf));
  const left = helpIn('es')
    .flatMap((help) => wordsOf(help.replace(/^(Uso: firme( [\w-]+)*| {2}[\w-]+(?= +[<[\p{Lu}]))/gmu, '')))
    .filter((word) => english.has(word) && !SHARED.includes(word));
  expect(distinct(left)).toEqual([]);
});

describe('wrong usage', () => {
  async function errorOf(line: string): Promise<string> {
    const args = chooseLanguage(line.split(' '), { FIRME_LANG: 'es' });
    const program = createProgram();
    let text = '';
    for (const command of everyCommand(program)) command.configureOutput({ writeErr: (part) => (text += part) });
    await expect(program.parseAsync(args, { from: 'user' })).rejects.toBeDefined();
    return text;
  }

  test.each([
    ['settle', "falta el argumento obligatorio 'periodo'"],
    ['setle', "no existe el comando 'setle'\n(¿Quiso decir settle?)"],
    ['ddv list --stag', "no existe la opción '--stag'\n(¿Quiso decir --stage?)"],
    ['undo 1', "falta la opción obligatoria '--reason <texto>'"],
    ['runs --last', "falta el valor de la opción '--last <cantidad>'"],
    ['runs 1 2', "sobran argumentos: 'runs' admite 1, y recibió 2."],
    ['adjust abril', "el valor 'abril' no sirve para el argumento 'mes'. No es un mes como 2024-04."],
    ['runs --lang fr', "el valor 'fr' no sirve para la opción '--lang <idioma>'. Los valores admitidos son es, en."],
    ['explain 1 --of A --plant A', "la opción '--plant <código>' no puede usarse con la opción '--of <código>'"],
  ])('firme %s', async (line, message) => {
    expect(await errorOf(line)).toBe(`error: ${message}\nAgregue --help para ver las opciones.\n`);
  });
});

describe('the language', () => {
  function chosenBy(line: string, variable?: string) {
    const others = chooseLanguage(line.split(' '), { FIRME_LANG: variable }).join(' ');
    return [say.language, statementLanguageOption().defaultValue as string, others];
  }

  test.each([
    ['runs', undefined, ['en', 'es', 'runs']],
    ['runs', '', ['en', 'es', 'runs']],
    ['runs', 'en', ['en', 'en', 'runs']],
    ['--lang es ddv list', 'en', ['es', 'es', 'ddv list']],
    ['ddv --lang=en list', 'es', ['en', 'en', 'ddv list']],
    ['runs --lang es', 'fr', ['es', 'es', 'runs']],
    ['import -- --lang es', '', ['en', 'es', 'import -- --lang es']],
  ])('of "%s" with FIRME_LANG=%s, and of its statement', (line, variable, expected) => {
    expect(chosenBy(line, variable)).toEqual(expected);
  });

  test('is wrong usage if it is unknown', async () => {
    expect(await firme(['runs'], { FIRME_LANG: 'fr' })).toEqual({
      status: 2,
      stdout: '',
      stderr: 'error: FIRME_LANG must be es or en, not "fr". [usage]\n',
    });
  });
});

describe('a command', () => {
  const calculate = ['calculate', '2024-04', '--input', scenario('creg-145')];

  test('prints Spanish headings, Colombian numbers and weekdays', async () => {
    const { stdout } = await firme([...calculate, '--days', '--lang=es']);
    expect(stdout).toMatch(
      /^Cargo por Confiabilidad, abril de 2024, TXR \(.*, revisión \d+\)\nCálculo hecho con archivos/,
    );
    expect(stdout).toMatch(/^Fecha +Planta +ODEFR, kWh +Disponibilidad/m);
    expect(stdout).toMatch(/^lun 29\/04\/2024 +A .* \d{1,3}(\.\d{3})+,\d\d$/m);
    expect(stdout).toMatch(/,\d\d +paga$/m);
  });

  test('gives the same JSON but for its messages', async () => {
    const inLanguage = async (FIRME_LANG: string) =>
      (await firme([...calculate, '--json'], { FIRME_LANG })).stdout.replace(/"message": .*/g, '');
    const [spanish, english] = await Promise.all([inLanguage('es'), inLanguage('')]);
    expect(spanish).toContain('"rrt"');
    expect(spanish).toBe(english);
  });

  test('is refused in Spanish, with the same code and evidence', async () => {
    const { status, stdout, stderr } = await firme(['--lang', 'es', 'template', 'package.json', '--json']);
    const message = 'package.json ya existe, y puede tener cifras suyas. Indique otro nombre.';
    expect([status, stderr]).toEqual([1, `error: ${message} [file-exists]\n`]);
    expect(JSON.parse(stdout)).toEqual({
      findings: [{ code: 'file-exists', severity: 'error', message, evidence: { file: 'package.json' } }],
    });
  });

  test('keeps a secret out of a failure', async () => {
    const env = {
      FIRME_LANG: 'es',
      DATABASE_URL: `postgres://ana:secreta@/firme?host=${resolve('no-existe/secreta')}`,
    };
    const { status, stdout, stderr } = await firme(['runs', '--json'], env);
    expect(status).toBe(1);
    expect(stderr).toMatch(/^error: No se puede abrir la base de datos: .*no-existe\/\*\*\*/);
    expect(stdout + stderr).not.toContain('secreta');
  });
});
