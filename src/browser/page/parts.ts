export const partOfPage = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;
