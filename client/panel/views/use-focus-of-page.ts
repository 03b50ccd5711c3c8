import { useEffect } from 'preact/hooks';

/** The keys work as soon as the page has the focus, unless something in it has that already. */
export function useFocusOfPage(focus: () => void): void {
  useEffect(() => {
    const claim = (): void => {
      if (document.hasFocus() && document.activeElement === document.body) focus();
    };
    claim();
    window.addEventListener('focus', claim);
    return () => window.removeEventListener('focus', claim);
  }, []);
}
