// The few messages that it takes to understand a command line.
import { commands as enCommands } from './en/commands/index.js';
import { requests as enRequests } from './en/requests.js';
import { commands as esCommands } from './es/commands/index.js';
import { requests as esRequests } from './es/requests.js';
import { type Language, type Say, speakerOf } from './speaker.js';

export const speakingOfUsage = (language: Language): Say =>
  speakerOf(language === 'en' ? { ...enRequests, ...enCommands } : { ...esRequests, ...esCommands }, language, {
    atTerminal: true,
  });
