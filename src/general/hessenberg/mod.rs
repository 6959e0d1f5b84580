//! To Hessenberg form and back, and what else works on that form.
