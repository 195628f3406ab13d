/** Gathers the text of `<t>` and `<v>` elements, leaving phonetic hints out. */
export function textGatherer() {
  const state = { text: '', inText: false, inHint: false };
  return {
    open(name: string) {
      if (name === 'rPh') state.inHint = true;
      state.inText = (name === 't' || name === 'v') && !state.inHint;
    },
    text(text: string) {
      if (state.inText) state.text += text;
    },
    close(name: string) {
      if (name === 'rPh') state.inHint = false;
      state.inText = false;
    },
    take(): string {
      const { text } = state;
      state.text = '';
      return text.replace(/_x([0-9a-f]{4})_/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)));
    },
    get length() {
      return state.text.length;
    },
  };
}
