/** What came to WebKit after ES2020, by where it lives. An older Mac's Excel has none of it. */
export const NEWER_BUILT_INS = {
  "Array.prototype": "at findLast findLastIndex toReversed toSorted toSpliced",
  "Float64Array.prototype.__proto__": "at findLast findLastIndex toReversed toSorted",
  "String.prototype": "at replaceAll isWellFormed toWellFormed",
  "Set.prototype": "symmetricDifference isSubsetOf isSupersetOf isDisjointFrom",
  "AbortSignal.prototype": "throwIfAborted",
  Object: "hasOwn groupBy",
  Map: "groupBy",
  Array: "fromAsync",
  Promise: "any withResolvers try",
  AbortSignal: "abort any timeout",
  Intl: "ListFormat Segmenter DisplayNames",
  crypto: "randomUUID",
  globalThis: "structuredClone WeakRef FinalizationRegistry AggregateError requestIdleCallback",
};

/** A script that takes the language's newer built-ins out of a page, before the page's own run. */
export const OLD_WEB_VIEW = Object.entries(NEWER_BUILT_INS)
  .filter(([owner]) => !/^(Abort|crypto)/.test(owner))
  .flatMap(([owner, names]) => names.split(" ").map((name) => `delete ${owner}.${name};`))
  .join("\n");
