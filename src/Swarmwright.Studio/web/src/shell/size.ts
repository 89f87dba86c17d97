import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";

/** The element's size in CSS pixels, which is 0 until it has been laid out. */
export function useSize(element: { current: Element | null }) {
  const size = useSignal({ width: 0, height: 0 });
  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => {
      size.value = { width: contentRect.width, height: contentRect.height };
    });
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return size;
}
