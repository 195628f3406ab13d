export { settleDay, settleMonth } from './settlement.js';
