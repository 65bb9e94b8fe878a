export const widgets = {};

export const widgetActions = {};
