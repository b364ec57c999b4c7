// A reporter: a test that passed only at its second try is no sure pass, so the run names it.

export default class NameRetries {
  retried = [];

  onTestCaseResult(test) {
    if (test.diagnostic()?.retryCount > 0)
      this.retried.push(
        `${test.module.relativeModuleId} > ${test.fullName} (${test.result().state})`,
      );
  }

  onTestRunEnd() {
    const names = this.retried.map((name) => `\n  ${name}`).join("");
    console.log(`Tests that were retried: ${names || "none"}`);
  }
}
