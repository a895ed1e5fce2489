/** The common dialect at run time: functions, closures, calls and jumps. */
package yal.dialect.common.runtime;
