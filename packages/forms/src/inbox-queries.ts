// What the server and the Studio both ask about the inbox.
export const submissionType = 'formSubmission';

export const submissions = `_type == "${submissionType}"`;

/**
 * The server notes its limit on what it stores. That is how a Studio learns it, wherever it is hosted,
 * with no second variable to keep in step.
 */
export const notedLimit = `*[${submissions}] | order(submittedAt desc)[0]{ _id, inboxLimit }`;
