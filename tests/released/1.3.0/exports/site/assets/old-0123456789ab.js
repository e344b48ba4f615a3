// assets/old-0123456789ab.js
