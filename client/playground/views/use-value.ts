import { useLayoutEffect, useState } from 'preact/hooks';
import type { Observable } from '../observable.js';

export function useValue<Value>(observable: Observable<Value>): Value {
  const [, setSeen] = useState(observable.value);
  useLayoutEffect(() => {
    setSeen(observable.value);
    return observable.subscribe(setSeen);
  }, [observable]);
  return observable.value;
}
