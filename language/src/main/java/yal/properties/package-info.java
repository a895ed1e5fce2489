/** Property lists, and the functions that their EXPR and FEXPR properties define. */
package yal.properties;
