// Loaded with --import, it moves the process's clock by FIRME_TEST_CLOCK_MS.
const shift = Number(process.env.FIRME_TEST_CLOCK_MS);
const now = Date.now.bind(Date);

Date.now = () => now() + shift;
const Shifted = new Proxy(Date, {
  construct(target, args, newTarget) {
    /** @type {unknown} */
    const date = Reflect.construct(target, args.length > 0 ? args : [Date.now()], newTarget);
    return /** @type {object} */ (date);
  },
});

Object.assign(globalThis, { Date: Shifted });
