export { AccordionItem } from './accordion-item.ts';
export { BsAccordion } from './accordion.ts';
export { BsAlert } from './alert.ts';
export { BsBadge } from './badge.ts';
export { BsButton } from './button.ts';
export { Modal } from './modal.ts';
export { Tabs } from './tabs.ts';
