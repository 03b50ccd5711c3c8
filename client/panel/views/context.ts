import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Controller } from '../controller.js';
import type { Loaded } from '../state.js';

export const ControllerContext = createContext<Controller | undefined>(undefined);

/** For acting. What a view shows comes from the state that it is given. */
export function useController(): Controller {
  const controller = useContext(ControllerContext);
  if (!controller) throw new Error('A view is outside the panel');
  return controller;
}

export interface ViewProps {
  readonly state: Loaded;
}
