import { operatorForms } from './operator-forms.js';
import { agentsForms } from './agents-forms.js';
import { lists } from './lists.js';
import { api } from './api.js';
import { contracts } from './contracts.js';
import { forms } from './forms.js';
import { frontiers } from './frontiers.js';
import { labels } from './labels.js';
import { operator } from './operator.js';
import { refusals } from './refusals.js';
import { runs } from './runs.js';
import { serving } from './serving.js';
import { site } from './site.js';
import { words } from './words.js';

export const portal = {
  ...operatorForms,
  ...agentsForms,
  ...lists,
  ...api,
  ...contracts,
  ...forms,
  ...frontiers,
  ...labels,
  ...operator,
  ...refusals,
  ...runs,
  ...serving,
  ...site,
  ...words,
};
