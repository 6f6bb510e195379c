/** Far from the manual's noon, and not on a whole second, so that any use of it shows. */
export const ODD_TIME = Date.UTC(2031, 9, 17, 3, 47, 23, 456);

/**
 * Each batch gets a test file, since Jest and Vitest give every file new modules. `setUp` loads
 * the program and starts the fake timers.
 */
export const testFileOf = (setUp, index) => `${setUp}
test("examples", async () => {
  expect(Date.now()).toBe(${ODD_TIME});
  process.stdout.write(await runBatch(${index}));
}, 120_000);
`;
