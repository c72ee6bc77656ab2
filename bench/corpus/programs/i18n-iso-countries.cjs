const countries = require('i18n-iso-countries');
console.log(['fr', 'ja', 'pl'].map((language) => countries.getName('DE', language)));
console.log(countries.getAlpha3Code('Suisse', 'fr'));
