/**
 * Remembers what `make` gives. Every game parses its own copy of the cards, charts and run model, so behind the cache by
 * object stands one by content, which starts again once it holds `most`.
 */
export function byContent<Key extends object, Value extends object>(
  most: number,
  make: (key: Key) => Value,
): (key: Key) => Value {
  const byObject = new WeakMap<Key, Value>();
  const byText = new Map<string, Value>();
  return (key) => {
    let value = byObject.get(key);
    if (value) return value;
    const text = JSON.stringify(key);
    value = byText.get(text);
    if (!value) {
      if (byText.size >= most) byText.clear();
      byText.set(text, (value = make(key)));
    }
    byObject.set(key, value);
    return value;
  };
}
