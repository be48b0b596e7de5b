"""Parts of the clip "angular-momentum"."""
