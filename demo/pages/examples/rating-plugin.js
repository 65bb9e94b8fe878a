// A plugin as a page writes one, with no build step: an element, and a function for expressions.
import { html, propsDataLocationToPathAndValue, registerPlugins } from '../dist/reactive-json.js';

const plural = (count, noun) => `${count} ${noun}${Number(count) === 1 ? '' : 's'}`;

/** Five stars bound to a place in the data. It runs again when what it read changes. */
function Rating({ props, evaluate, path, globalDataContext, templateContext }) {
  const { formData: rating, formDataPath } = propsDataLocationToPathAndValue({
    dataLocation: props.dataLocation,
    currentPath: path,
    globalDataContext,
    templateContext,
  });
  const star = (stars) => html`
    <button
      type="button"
      class=${stars <= rating ? 'lit' : ''}
      aria-label=${plural(stars, 'star')}
      aria-pressed=${stars === rating}
      @click=${() => globalDataContext.updateData(stars, formDataPath)}
    >★</button>`;
  return html`<div class="rating" role="group" aria-label=${evaluate(props.label)}>${[1, 2, 3, 4, 5].map(star)}</div>`;
}

registerPlugins({ element: { Rating }, function: { plural } });
