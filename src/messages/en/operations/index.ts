import { alerts } from './alerts.js';
import { connections } from './connections.js';
import { health } from './health.js';
import { servers } from './servers.js';

export const operations = { ...alerts, ...connections, ...health, ...servers };
