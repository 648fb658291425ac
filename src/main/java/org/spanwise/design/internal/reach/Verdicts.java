package org.spanwise.design.internal.reach;

/** Answers to numbered questions of yes or no, in two bits each. Both lie in one word, so no thread sees half an answer. */
final class Verdicts {
    static final int UNKNOWN = 0;
    static final int YES = 1;
    static final int NO = 2;

    private static final int PER_WORD = Integer.SIZE / 2;

    private Verdicts() {}

    static int[] none(int count) {
        return new int[(count + PER_WORD - 1) / PER_WORD];
    }

    static int get(int[] verdicts, int question) {
        return (verdicts[question / PER_WORD] >>> (2 * (question % PER_WORD))) & (YES | NO);
    }

    /** Returns the answer, which for one question never changes. */
    static boolean set(int[] verdicts, int question, boolean answer) {
        int verdict = answer ? YES : NO;
        verdicts[question / PER_WORD] |= verdict << (2 * (question % PER_WORD));
        return answer;
    }
}
