/** Loads a second copy of an entry. It has its own `Settings`, so these are pinned too. */
export function anotherCopyOf(entry) {
  let copy;
  jest.isolateModules(() => {
    const { Settings } = jest.requireActual("zonewise");
    Object.assign(Settings, { defaultZone: "utc", defaultLocale: "en-US" });
    copy = jest.requireActual(entry);
  });
  return copy;
}
