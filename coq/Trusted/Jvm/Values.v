(** The values of the Java virtual machine, and the operations on them that proved code may use.
    Trusted: this file, Semantics.v and Loops.v say what bytecode means. *)

From Coq Require Import String ZArith.
From Flocq Require Import Core BinarySingleNaN.
Local Open Scope Z_scope.

(** IEEE-754 binary64 with its infinities, both zeros and NaN. *)
Definition double := binary_float 53 1024.

#[export] Instance precision_positive : Prec_gt_0 53 := eq_refl.
#[export] Instance precision_below_range : Prec_lt_emax 53 1024 := eq_refl.

Definition dadd : double -> double -> double := Bplus mode_NE.
Definition dsub : double -> double -> double := Bminus mode_NE.
Definition dmul : double -> double -> double := Bmult mode_NE.
Definition ddiv : double -> double -> double := Bdiv mode_NE.
Definition dsqrt : double -> double := Bsqrt mode_NE.
Definition drint : double -> double := Bnearbyint mode_NE.

(** Math.max and Math.min, which pass NaN on and put -0.0 below 0.0. *)
Definition dmax (a b : double) : double :=
  match Bcompare a b with
  | Some Lt => b | Some Gt => a | Some Eq => if Bsign a then b else a | None => B754_nan
  end.
Definition dmin (a b : double) : double := Bopp (dmax (Bopp a) (Bopp b)).

(** The double nearest to m * 2^e. *)
Definition nearest_double (m e : Z) : double := binary_normalize 53 1024 _ _ mode_NE m e false.

(** [Big] is a java.math.BigInteger. An [Object] never changes, so it is its class and its fields.
    The class lists their names in order, as "org/plumbline/Point2(x, y)" does. A string made with
    [+] is an [Object] too: its pattern, with [{}] for each part, and the parts. Nothing is known of
    an [Undefined] value: an operation on it gives another, and a branch on it is stuck. There is no
    null. *)
Inductive value :=
| Int (z : Z) | Long (z : Z) | Double (d : double) | Big (z : Z) | Text (s : string)
| Object (class : string) (fields : list value) | Array (address : nat) | Undefined.

Inductive constant :=
| CInt (z : Z) | CLong (z : Z) | CDouble (m e : Z) | CBig (z : Z) | CText (s : string)
| CObject (class : string) | CBlank.

Definition constant_value (c : constant) : value :=
  match c with
  | CInt z => Int z
  | CLong z => Long z
  | CDouble m e => Double (nearest_double m e)
  | CBig z => Big z
  | CText s => Text s
  | CObject class => Object class nil
  | CBlank => Undefined
  end.

(** Two's complement. *)
Definition wrap32 (z : Z) := (z + 2 ^ 31) mod 2 ^ 32 - 2 ^ 31.
Definition wrap64 (z : Z) := (z + 2 ^ 63) mod 2 ^ 64 - 2 ^ 63.

(** A cast to a signed integer in [-limit, limit): towards zero, saturating, and 0 for NaN. *)
Definition truncate (limit : Z) (d : double) : Z :=
  match d with
  | B754_nan => 0
  | B754_infinity negative => if negative then - limit else limit - 1
  | _ => Z.max (- limit) (Z.min (limit - 1) (Btrunc d))
  end.

(** Double.doubleToRawLongBits. Java leaves the bits of a NaN open, and so does the model. *)
Definition raw_bits (d : double) : value :=
  let sign (negative : bool) := if negative then - 2 ^ 63 else 0 in
  match d with
  | B754_nan => Undefined
  | B754_zero s => Long (sign s)
  | B754_infinity s => Long (sign s + 2047 * 2 ^ 52)
  | B754_finite s m e _ => Long (sign s + (e + 1074) * 2 ^ 52 + Z.pos m)
  end.

(** Double.longBitsToDouble. *)
Definition from_bits (z : Z) : double :=
  let (field, fraction) := ((z / 2 ^ 52) mod 2 ^ 11, z mod 2 ^ 52) in
  let magnitude :=
    if field =? 2047 then if fraction =? 0 then B754_infinity false else B754_nan
    else nearest_double (fraction + Z.min field 1 * 2 ^ 52) (Z.max field 1 - 1075) in
  if z <? 0 then Bopp magnitude else magnitude.

Definition comparison_value (c : comparison) : Z := match c with Lt => -1 | Eq => 0 | Gt => 1 end.

Definition dcmp (unordered : Z) (a b : double) : Z :=
  match Bcompare a b with Some c => comparison_value c | None => unordered end.

(** Instructions and library methods alike. ClassFileReader maps each to its name here. *)
Inductive unary :=
| INeg | LNeg | DNeg | I2L | I2D | L2I | L2D | D2I | D2L
| LAbs | LSignum | DAbs | DSqrt | DRint | IsFinite | IsNaN | RawBits | FromBits
| BigOf | BigNegate | BigAbs | BigSignum | BigBitLength | BigLongValue
| OptionalOf | OptionalIntOf | Field (index : nat).

Definition apply_unary (op : unary) (v : value) : value :=
  match op, v with
  | INeg, Int a => Int (wrap32 (- a))
  | LNeg, Long a => Long (wrap64 (- a))
  | DNeg, Double a => Double (Bopp a)
  | I2L, Int a => Long a
  | I2D, Int a | L2D, Long a => Double (nearest_double a 0)
  | L2I, Long a => Int (wrap32 a)
  | D2I, Double a => Int (truncate (2 ^ 31) a)
  | D2L, Double a => Long (truncate (2 ^ 63) a)
  | LAbs, Long a => Long (wrap64 (Z.abs a))
  | LSignum, Long a | BigSignum, Big a => Int (Z.sgn a)
  | DAbs, Double a => Double (Babs a)
  | DSqrt, Double a => Double (dsqrt a)
  | DRint, Double a => Double (drint a)
  | IsFinite, Double a => Int (Z.b2z (is_finite a))
  | IsNaN, Double a => Int (Z.b2z (is_nan a))
  | RawBits, Double a => raw_bits a
  | FromBits, Long a => Double (from_bits a)
  | BigOf, Long a => Big a
  | BigNegate, Big a => Big (- a)
  | BigAbs, Big a => Big (Z.abs a)
  | BigBitLength, Big a => Int (Z.log2_up (if a <? 0 then - a else a + 1))
  | BigLongValue, Big a => Long (wrap64 a)
  | OptionalOf, Object _ _ => Object "java/util/Optional" (v :: nil)
  | OptionalIntOf, Int _ => Object "java/util/OptionalInt" (v :: nil)
  | Field index, Object _ fields => List.nth index fields Undefined
  | _, _ => Undefined
  end.

Inductive binary :=
| IAdd | ISub | IMul | IDiv | IRem | IAnd | IOr | IXor | IShl | IShr | IMin | IMax
| LAdd | LSub | LMul | LAnd | LOr | LXor | LShl | LShr | LUShr
| LCmp | LMulHigh | LFloorDiv | LFloorMod
| DAdd | DSub | DMul | DDiv | DCmpL | DCmpG | DMin | DMax
| BigAdd | BigSub | BigMul | BigShl | BigCmp | BigDivide | BigMod | AddField.

Definition apply_binary (op : binary) (u v : value) : value :=
  match op, u, v with
  | IAdd, Int a, Int b => Int (wrap32 (a + b))
  | ISub, Int a, Int b => Int (wrap32 (a - b))
  | IMul, Int a, Int b => Int (wrap32 (a * b))
  | IDiv, Int a, Int b => if b =? 0 then Undefined else Int (wrap32 (Z.quot a b))
  | IRem, Int a, Int b => if b =? 0 then Undefined else Int (Z.rem a b)
  | IAnd, Int a, Int b => Int (Z.land a b)
  | IOr, Int a, Int b => Int (Z.lor a b)
  | IXor, Int a, Int b => Int (Z.lxor a b)
  | IShl, Int a, Int b => Int (wrap32 (a * 2 ^ (b mod 32)))
  | IShr, Int a, Int b => Int (a / 2 ^ (b mod 32))
  | IMin, Int a, Int b => Int (Z.min a b)
  | IMax, Int a, Int b => Int (Z.max a b)
  | LAdd, Long a, Long b => Long (wrap64 (a + b))
  | LSub, Long a, Long b => Long (wrap64 (a - b))
  | LMul, Long a, Long b => Long (wrap64 (a * b))
  | LAnd, Long a, Long b => Long (Z.land a b)
  | LOr, Long a, Long b => Long (Z.lor a b)
  | LXor, Long a, Long b => Long (Z.lxor a b)
  | LShl, Long a, Int b => Long (wrap64 (a * 2 ^ (b mod 64)))
  | LShr, Long a, Int b => Long (a / 2 ^ (b mod 64))
  | LUShr, Long a, Int b => Long (wrap64 (a mod 2 ^ 64 / 2 ^ (b mod 64)))
  | LCmp, Long a, Long b | BigCmp, Big a, Big b => Int (comparison_value (a ?= b))
  | LMulHigh, Long a, Long b => Long (a * b / 2 ^ 64)
  | LFloorDiv, Long a, Long b => if b =? 0 then Undefined else Long (wrap64 (a / b))
  | LFloorMod, Long a, Long b => if b =? 0 then Undefined else Long (a mod b)
  | DAdd, Double a, Double b => Double (dadd a b)
  | DSub, Double a, Double b => Double (dsub a b)
  | DMul, Double a, Double b => Double (dmul a b)
  | DDiv, Double a, Double b => Double (ddiv a b)
  | DCmpL, Double a, Double b => Int (dcmp (-1) a b)
  | DCmpG, Double a, Double b => Int (dcmp 1 a b)
  | DMin, Double a, Double b => Double (dmin a b)
  | DMax, Double a, Double b => Double (dmax a b)
  | BigAdd, Big a, Big b => Big (a + b)
  | BigSub, Big a, Big b => Big (a - b)
  | BigMul, Big a, Big b => Big (a * b)
  | BigShl, Big a, Int b => Big (Z.shiftl a b)
  | BigDivide, Big a, Big b => if b =? 0 then Undefined else Big (Z.quot a b)
  | BigMod, Big a, Big b => if b <=? 0 then Undefined else Big (a mod b)
  | AddField, Object class fields, _ => Object class (fields ++ v :: nil)
  | _, _, _ => Undefined
  end.

(** The operations that throw ArithmeticException where the model says [Undefined]. *)
Definition may_throw (op : binary) : bool :=
  match op with IDiv | IRem | LFloorDiv | LFloorMod | BigDivide | BigMod => true | _ => false end.

Inductive condition := IfEq | IfNe | IfLt | IfGe | IfGt | IfLe.

Definition holds (c : condition) (a b : Z) : bool :=
  match c with
  | IfEq => a =? b
  | IfNe => negb (a =? b)
  | IfLt => a <? b
  | IfGe => b <=? a
  | IfGt => b <? a
  | IfLe => a <=? b
  end.
