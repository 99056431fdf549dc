const response = await fetch("v1/networks");
const { items, detail }: { items?: { id: string; name?: string }[]; detail?: string } =
  await response.json();
document.body.textContent = items?.map(({ id, name }) => name ?? id).join(", ") ?? detail ?? "";

export {};
