import { parsePhoneNumberWithError } from 'libphonenumber-js/max';
const number = parsePhoneNumberWithError('020 7946 0000', 'GB');
console.log(number.formatInternational(), number.getType(), number.isValid());
