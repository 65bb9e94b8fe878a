import Form from '@rjsf/core';
import validator from '@rjsf/validator-ajv8';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

/** The form keeps its own state, and the echo is outside React, so a keystroke renders no parent. */
export function showSchema(host, schema, formData) {
  const echo = Object.assign(document.createElement('p'), { id: 'echo' });
  const onChange = (state) => (echo.textContent = state.formData.f0);
  host.after(echo);
  createRoot(host).render(
    createElement(Form, { schema, formData, validator, onChange, liveValidate: 'onChange', showErrorList: false }),
  );
}
