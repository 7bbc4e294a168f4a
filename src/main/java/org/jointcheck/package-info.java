/** The library's front door: {@link org.jointcheck.JointCheck}. */
package org.jointcheck;
