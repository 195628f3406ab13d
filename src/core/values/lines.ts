/** Text that a user gives as a name or a reason. */
export const isLine = (text: string): boolean => /^[^\p{Cc}\p{Cs}]{1,500}$/u.test(text);
