/** What a method's forms are given, what they give back, and the parts that methods share. */
package dev.kilnledger.reporting.documents.forms;
