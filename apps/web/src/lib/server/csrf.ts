import type { CsrfOptions } from '@repo/sveltekit';

/** A form from another site gets a 403, unless one of these lets it through. */
export const csrfOptions: CsrfOptions = {
  // Such as 'https://checkout.example.com'.
  trustedOrigins: [],
  // Route ids, such as '/api/payments'. Such a route has to check the sender itself.
  exemptRoutes: [],
};
