package yal.heap;

/**
 * The encoding of a Lisp value in a {@code long}. Every bit trick lives here.
 *
 * <pre>
 *   value                              0   small integer, 63 bits
 *   address (32)  ....   marks (7) 001   cell, or record
 *   index (32)    ....               011   symbol, an index into the object table
 *   rotated double                   101   float whose exponent fits in 8 bits
 *   index (32)    ....    kind (5)   111   other object, single float, character, header or signal
 * </pre>
 */
public final class Word {
  private static final int TAG_MASK = 0b111;
  private static final int CELL = 0b001;
  private static final int SYMBOL = 0b011;
  private static final int SMALL_FLOAT = 0b101;

  private static final int ALIST_BIT = 0x08;
  private static final int LINK_BIT = 0x10;
  private static final int CLOSURE_BIT = 0x20;
  private static final int CLOSURE_START_BIT = 0x40;

  private static final int BOUNDARY_BIT = 0x80;
  private static final int KIND_MASK = 0xFF;
  private static final int OBJECT = 0x07;
  private static final int HEADER = 0x0F;
  private static final int LARGE_NUMBER = 0x27;
  private static final int SIGNAL = 0x17;
  private static final int MOVED = 0x1F;
  private static final int SINGLE_FLOAT = 0x37;
  private static final int JUMP = 0x57;
  private static final int CHARACTER = 0x77;
  private static final int AGAIN = 0x97;
  private static final int RECORD_BIT = 0x100;
  private static final int COMPLEX_BIT = 0x200;
  private static final int RECORD_HEADER = 0x47;
  private static final int RECORD_CELLS_SHIFT = 8;
  private static final int FIRST_EXIT = 1 << 30;
  private static final int TABLE_KINDS_MASK = 0x17;

  private static final int REPLACES_BIT = 0x100;
  private static final long HIDES_BIT = 1L << 31;
  private static final int DISTANCE_SHIFT = 9;

  private static final long FLOAT_EXPONENT_BIAS = 896L << 53;

  /** The farthest that a frame header can be from its parent's. */
  public static final int MAX_DISTANCE = (1 << 22) - 1;

  /** The most slots that a record can have. */
  public static final int MAX_RECORD_SLOTS = 1 << 20;

  public static final long NIL = symbol(0);
  public static final long T = symbol(1);

  /** Stands where a variable has no value. */
  public static final long UNBOUND = pack(0, SIGNAL);

  /** Fills freed cells under {@code --gc-stress}. */
  public static final long POISON = pack(1, SIGNAL);

  /** Returned by a tail call whose chain has grown long: unwind it, then call. */
  public static final long UNWIND = pack(3, SIGNAL);

  /** Returned in place of a value by a form that has none or several. See MultipleValues. */
  public static final long MULTIPLE = pack(4, SIGNAL);

  /** The jump that ends a PROG, with the value that RETURN has left in the activation. */
  public static final long EXIT = exit(0);

  /** The header of a complex number. Its pointers say what it is, so NIL stands for the type. */
  public static final long COMPLEX_HEADER = recordHeader(index(NIL), 2);

  private Word() {}

  private static long pack(int index, int low) {
    return (long) index << 32 | low;
  }

  /** A cell's address, an object's place in the table, or a jump's target. */
  public static int index(long word) {
    return (int) (word >>> 32);
  }

  /** A cell's address, ready to be added to a pointer. */
  static long address(long cell) {
    return cell >>> 32;
  }

  public static long truth(boolean holds) {
    return holds ? T : NIL;
  }

  public static boolean isFixnum(long word) {
    return (word & 1) == 0;
  }

  public static boolean areFixnums(long a, long b) {
    return isFixnum(a | b);
  }

  public static boolean fitsFixnum(long value) {
    return value << 1 >> 1 == value;
  }

  /** Fixnums add, subtract and compare as their words do, and overflow when their words do. */
  public static long fixnum(long value) {
    return value << 1;
  }

  public static long fixnumValue(long word) {
    return word >> 1;
  }

  /** Whether this is a fixnum from zero up to below {@code bound}, in one comparison. */
  public static boolean isIndex(long word, int bound) {
    return Long.compareUnsigned(indexValue(word), Integer.toUnsignedLong(bound)) < 0;
  }

  /** The value of a word that {@link #isIndex}. Compiled code has it already from that test. */
  public static long indexValue(long word) {
    return Long.rotateRight(word, 1);
  }

  public static boolean isCell(long word) {
    return (word & (TAG_MASK | RECORD_BIT)) == CELL;
  }

  /** Whether this is a cell or a record, and so may move. */
  public static boolean isPointer(long word) {
    return (word & TAG_MASK) == CELL;
  }

  /** A structure or closure: neighbouring cells to the collector, and an atom to programs. */
  public static long record(long cell) {
    return cell | RECORD_BIT;
  }

  public static boolean isRecord(long word) {
    return (word & (TAG_MASK | RECORD_BIT)) == (CELL | RECORD_BIT);
  }

  /** Marks a new record as a complex number, which EQL can then tell without a load. */
  public static long asComplex(long record) {
    return record | COMPLEX_BIT;
  }

  public static boolean isComplex(long word) {
    return (int) word == (CELL | RECORD_BIT | COMPLEX_BIT);
  }

  public static boolean eitherIsComplex(long a, long b) {
    return isComplex(a) || isComplex(b);
  }

  /**
   * The first word of a record, which its slots follow.
   *
   * @param type the table index of the object that says what the slots mean
   */
  public static long recordHeader(int type, int slots) {
    return pack(type, (slots / 2 + 1) << RECORD_CELLS_SHIFT | RECORD_HEADER);
  }

  public static boolean isRecordHeader(long word) {
    return (word & KIND_MASK) == RECORD_HEADER;
  }

  /** The word of the object that a record's header names. */
  public static long recordType(long header) {
    return object(index(header));
  }

  /** How many cells a record takes, its header included. */
  public static int recordCells(long header) {
    return (int) header >>> RECORD_CELLS_SHIFT;
  }

  public static long cell(int address) {
    return pack(address, CELL);
  }

  /** The same reference, marks included, to a cell that now lies at {@code address}. */
  public static long relocated(long cell, int address) {
    return pack(address, (int) cell);
  }

  /** Marks a new cell as part of an a-list that frames stand for, so that edits are noticed. */
  public static long asAlistCell(long cell) {
    return cell | ALIST_BIT;
  }

  public static boolean isAlistCell(long word) {
    return (word & (TAG_MASK | ALIST_BIT)) == (CELL | ALIST_BIT);
  }

  /**
   * Marks a new a-list cell as the last of a frame's own part, or a link as to a list with none.
   */
  public static long asBoundary(long cell) {
    return cell | BOUNDARY_BIT;
  }

  public static boolean isBoundary(long cell) {
    return (cell & BOUNDARY_BIT) != 0;
  }

  /** Marks a new cell as part of a list that FUNCTION made, so that edits are noticed. */
  public static long asClosureCell(long cell) {
    return cell | CLOSURE_BIT;
  }

  /** The same for the first of that list's three cells. */
  public static long asClosure(long cell) {
    return cell | CLOSURE_BIT | CLOSURE_START_BIT;
  }

  static boolean isClosureCell(long cell) {
    return (cell & CLOSURE_BIT) != 0;
  }

  static boolean isClosure(long word) {
    return (int) word == (CELL | CLOSURE_BIT | CLOSURE_START_BIT);
  }

  /** What a stack slot holds once its content has moved into {@code cell}. Never a Lisp value. */
  public static long link(long cell) {
    return cell | LINK_BIT;
  }

  public static boolean isLink(long word) {
    return (word & (TAG_MASK | LINK_BIT)) == (CELL | LINK_BIT);
  }

  public static long linkTarget(long link) {
    return link & ~LINK_BIT;
  }

  public static boolean isSymbol(long word) {
    return (word & TAG_MASK) == SYMBOL;
  }

  public static long symbol(int index) {
    return pack(index, SYMBOL);
  }

  public static boolean isObject(long word) {
    return (int) word == OBJECT;
  }

  public static long object(int index) {
    return pack(index, OBJECT);
  }

  /** Whether this is a bignum, a ratio, or a float that does not fit in a word. */
  public static boolean isLargeNumber(long word) {
    return (word & KIND_MASK) == LARGE_NUMBER;
  }

  /** Whether this is an object or a large number, either of which may be young. */
  public static boolean isObjectOrLargeNumber(long word) {
    return (word & KIND_MASK & ~(OBJECT ^ LARGE_NUMBER)) == OBJECT;
  }

  /** Whether a minor collection may have to move what this refers to, or to keep it alive. */
  public static boolean mayBeYoung(long word) {
    return !isFixnum(word) && (isPointer(word) || isObjectOrLargeNumber(word));
  }

  public static long largeNumber(int index) {
    return pack(index, LARGE_NUMBER);
  }

  /** Whether this is a real number. Only the common dialect has others: see {@link #isComplex}. */
  public static boolean isNumber(long word) {
    return isFixnum(word)
        || isSmallFloat(word)
        || (word & KIND_MASK & ~(SINGLE_FLOAT ^ LARGE_NUMBER)) == LARGE_NUMBER;
  }

  public static boolean isSingleFloat(long word) {
    return (int) word == SINGLE_FLOAT;
  }

  /** There is one zero, without a sign. */
  public static long singleFloat(float value) {
    return pack(Float.floatToRawIntBits(value + 0f), SINGLE_FLOAT);
  }

  public static float singleFloatValue(long word) {
    return Float.intBitsToFloat(index(word));
  }

  public static boolean isCharacter(long word) {
    return (int) word == CHARACTER;
  }

  public static long character(int code) {
    return pack(code, CHARACTER);
  }

  public static int characterCode(long word) {
    return index(word);
  }

  /** Whether the word keeps an entry of the object table alive. */
  public static boolean isInTable(long word) {
    return isSymbol(word) || (word & TABLE_KINDS_MASK) == OBJECT;
  }

  public static boolean isSmallFloat(long word) {
    return (word & TAG_MASK) == SMALL_FLOAT;
  }

  /** True of zero and of magnitudes from about 1e-38 to 1e38. No precision is lost. */
  public static boolean fitsSmallFloat(double value) {
    long rotated = Long.rotateLeft(Double.doubleToRawLongBits(value), 1);
    long rebased = rotated - FLOAT_EXPONENT_BIAS;
    return (rebased > 1 && rebased < 1L << 61) || rotated >>> 1 == 0;
  }

  public static long smallFloat(double value) {
    long rotated = Long.rotateLeft(Double.doubleToRawLongBits(value), 1);
    return (rotated >>> 1 == 0 ? rotated : rotated - FLOAT_EXPONENT_BIAS) << 3 | SMALL_FLOAT;
  }

  public static double smallFloatValue(long word) {
    long rebased = word >>> 3;
    long rotated = rebased <= 1 ? rebased : rebased + FLOAT_EXPONENT_BIAS;
    return Double.longBitsToDouble(Long.rotateRight(rotated, 1));
  }

  /**
   * The word that closes a frame on the value stack.
   *
   * @param layout the table index of the object that names the frame's variables
   * @param distance how far below the parent frame's header lies
   */
  public static long header(int layout, int distance, Succession succession) {
    long word = pack(layout, distance << DISTANCE_SHIFT | HEADER);
    if (succession == Succession.RETURNS) {
      return word;
    }
    return word | (succession == Succession.HIDES ? HIDES_BIT : REPLACES_BIT);
  }

  public static boolean isHeader(long word) {
    return (word & KIND_MASK) == HEADER;
  }

  /** Whether {@code word} is a header too, and of the same layout as {@code header}. */
  public static boolean haveSameLayout(long word, long header) {
    return ((word ^ header) & pack(-1, KIND_MASK)) == 0;
  }

  public static int headerDistance(long header) {
    return (int) header >>> DISTANCE_SHIFT & MAX_DISTANCE;
  }

  public static Succession headerSuccession(long header) {
    if ((header & REPLACES_BIT) != 0) {
      return Succession.REPLACES;
    }
    return (header & HIDES_BIT) != 0 ? Succession.HIDES : Succession.RETURNS;
  }

  /** Returned by a tail call: the innermost function with that layout runs its body once more. */
  public static long again(int layout) {
    return pack(layout, AGAIN);
  }

  public static boolean isAgain(long word) {
    return (int) word == AGAIN;
  }

  /** Returned by a statement: go on at statement number {@code target}. */
  public static long jump(int target) {
    return pack(target, JUMP);
  }

  public static boolean isJump(long word) {
    return (int) word == JUMP;
  }

  /** A jump out of block number {@code block}, which takes a value along. */
  public static long exit(int block) {
    return jump(FIRST_EXIT + block);
  }

  public static boolean isExit(long word) {
    return isJump(word) && index(word) >= FIRST_EXIT;
  }

  /** What a moving collector leaves in the CAR of a cell that it has copied to {@code address}. */
  public static long moved(int address) {
    return pack(address, MOVED);
  }

  public static boolean isMoved(long word) {
    return (int) word == MOVED;
  }
}
