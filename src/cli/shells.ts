// Commands for the user to type, in the syntax of the user's shell.
import type { Environment } from '../runtime/settings.js';
import { say } from './output.js';

const SHELLS = {
  sh(settings: [string, string][], command?: string) {
    const assignments = settings.map(([name, value]) => `${name}=${value}`).join(' ');
    return command ? `${assignments} ${command}` : `export ${assignments}`;
  },
  PowerShell: (settings: [string, string][], command?: string) =>
    [...settings.map(([name, value]) => `$env:${name}='${value}'`), command].filter(Boolean).join('; '),
  cmd: (settings: [string, string][], command?: string) =>
    [...settings.map(([name, value]) => `set "${name}=${value}"`), command].filter(Boolean).join(' && '),
};

/**
 * An indented line that sets variables, for one command or for all that follow. Windows gets one for each of its shells:
 * npm runs everything through cmd, so the user's own cannot be told. Git Bash sets MSYSTEM.
 */
export function withVariables(
  variables: Record<string, string>,
  command?: string,
  platform = process.platform,
  env: Environment = process.env,
): string {
  const line = (shell: keyof typeof SHELLS) => SHELLS[shell](Object.entries(variables), command);
  if (platform !== 'win32' || env.MSYSTEM) return `  ${line('sh')}`;
  return (['PowerShell', 'cmd'] as const)
    .map((shell) => `${say('printed.in-shell', { shell })}\n  ${line(shell)}`)
    .join('\n');
}

/** Double quotes are the ones that every shell takes. */
export const asArgument = (path: string): string => (/^[\p{L}\d_./:-]+$/u.test(path) ? path : `"${path}"`);
