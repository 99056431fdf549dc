import type { Page, PageRequest } from "@aten-transit/jobs";

export function pageRequest({ limit, cursor }: { limit: number; cursor?: string }): PageRequest {
  return { limit, before: cursor === undefined ? undefined : Number(cursor) };
}

export function showPage<T, Shown>(
  { items, next }: Page<T>,
  show: (item: T) => Shown,
): { items: Shown[]; nextCursor: string | null } {
  return { items: items.map(show), nextCursor: next === undefined ? null : String(next) };
}
