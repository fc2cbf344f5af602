// Gatsby finds the folder of a theme by its main file, and the root of the repository loads this folder as one.
