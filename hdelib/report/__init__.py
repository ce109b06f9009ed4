"""Tables, figures and documents, made from a study's stored scores. Nothing here optimises."""
