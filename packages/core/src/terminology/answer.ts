/** Yes, no, or `undefined` for what cannot be told with the loaded definitions. */
export type Answer = boolean | undefined;

export function not(answer: Answer): Answer {
  return answer === undefined ? undefined : !answer;
}

export function both(one: Answer, other: Answer): Answer {
  return one === false || other === false ? false : one && other;
}

export function some<Item>(items: Iterable<Item>, ask: (item: Item) => Answer): Answer {
  let result: Answer = false;
  for (const item of items) {
    const answer = ask(item);
    if (answer) return true;
    if (answer === undefined) result = undefined;
  }
  return result;
}

export function every<Item>(items: Iterable<Item>, ask: (item: Item) => Answer): Answer {
  return not(some(items, (item) => not(ask(item))));
}
