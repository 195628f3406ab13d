import type { Command } from 'commander';
import { addCalculate } from './calculate.js';
import { addRequests } from './requests.js';
import { addShow } from './show.js';

export function addCurves(program: Command): void {
  const curves = program.command('curves').description('Calculate, update and inspect typical curves');
  for (const add of [addCalculate, addShow, addRequests]) add(curves);
}
