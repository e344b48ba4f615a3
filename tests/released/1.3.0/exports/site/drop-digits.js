// drop-digits.js
