package org.irpkit.instances.internal.workbook;

/** Why a workbook cannot be read, in words for the user. {@link Workbook} adds the file's name. */
final class WorkbookFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  WorkbookFault(String cause) {
    super(cause);
  }

  static WorkbookFault limit(String limit) {
    return new WorkbookFault("the workbook has more than the limit of " + limit);
  }

  static WorkbookFault damaged() {
    return new WorkbookFault(
        "the workbook is damaged or incomplete; open it in a spreadsheet and save it again");
  }
}
