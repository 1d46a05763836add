// The HTML that the server sends. The only script in it is Cleat itself.
const escape = (text) => String(text).replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

const layout = (title, content) =>
  /* HTML */ `<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        <link rel="stylesheet" href="/dist/pending.css" />
        <link rel="stylesheet" href="/examples/sign-up/page.css" />
        <link rel="stylesheet" href="/dist/fields.css" />
        <script type="module" src="/dist/cleat.min.js"></script>
      </head>
      <body>
        <main class="cleat-fields">
          <h1>${title}</h1>
          ${content}
        </main>
      </body>
    </html>`;

/** The form, empty or with what was `sent` and what is wrong with its email. */
export function signUpPage(sent = new FormData(), emailError = '') {
  const value = (name) => `value="${escape(sent.get(name) ?? '')}"`;
  const checked = (name, choice) => (sent.get(name) === choice ? 'checked' : '');
  const invalid = emailError && 'aria-invalid="true" aria-describedby="email-error"';
  const error =
    emailError && `<ul class="errorlist" id="email-error"><li>${escape(emailError)}</li></ul>`;
  return layout(
    'Sign up',
    `<form action="/" method="post" enctype="multipart/form-data">
      <cleat-wizard label="Sign up" url-param="step" persist="sign-up" finish-label="Create account">
        <cleat-wizard-page name="account" label="Account">
          <label>Email <input name="email" type="email" required ${value('email')} ${invalid} /></label>
          ${error}
          <label><input name="business" type="checkbox" ${checked('business', 'on')} /> For a company</label>
        </cleat-wizard-page>
        <cleat-wizard-page name="company" label="Company" when="business">
          <label>Company name <input name="company" required ${value('company')} /></label>
        </cleat-wizard-page>
        <cleat-wizard-page name="person" label="About you" when="!business">
          <label>Your name <input name="name" required ${value('name')} /></label>
        </cleat-wizard-page>
        <cleat-wizard-page name="profile" label="Profile">
          <fieldset>
            <legend>Plan</legend>
            <label><input name="plan" type="radio" value="free" required ${checked('plan', 'free')} /> Free</label>
            <label><input name="plan" type="radio" value="pro" ${checked('plan', 'pro')} /> Pro</label>
          </fieldset>
          <fieldset data-cleat-when="plan == 'pro'">
            <legend>Billing period</legend>
            <label>From <input name="start" type="date" required ${value('start')} /></label>
            <label>To <input name="end" type="date" ${value('end')}
              data-cleat-rule="end >= start" data-cleat-message="End on or after {start:date}." /></label>
          </fieldset>
          <label>Picture <input name="picture" type="file" required /></label>
        </cleat-wizard-page>
        <cleat-wizard-page name="review" label="Review">
          <cleat-wizard-review></cleat-wizard-review>
        </cleat-wizard-page>
      </cleat-wizard>
    </form>`,
  );
}

export const welcomePage = () =>
  layout('Welcome', '<p id="welcome">Your account is ready. <a href="/">Start again</a></p>');
