"""`build.py dev`: a server that rebuilds the site and reloads the page on each edit."""
