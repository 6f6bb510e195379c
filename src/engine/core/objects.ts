/** Within `for … in`, engines answer this for free. Such a loop is far faster than `Object.entries`. */
export function hasOwn(object: object, key: string): boolean {
  return Object.prototype.hasOwnProperty.call(object, key);
}
