/** Why a cell cannot be read, as the rest of a sentence that begins with the cell's text. */
export class BadCell extends Error {}
