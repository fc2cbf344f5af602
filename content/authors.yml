# Whoever is described here gets a page. A post names them with `author: guest`.
guest:
  name: Guest Writer
  bio:
    en: A placeholder for a second author, described in content/authors.yml.
    fr: Un second auteur, pour l’exemple, décrit dans content/authors.yml.
  avatar: ribbon.svg
  social:
    GitHub: https://github.com/
