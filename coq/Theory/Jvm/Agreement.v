(** For the test that compares the model with a real JVM. No theorem depends on this file. *)

From Coq Require Import Ascii Bool DecimalString List String ZArith.
From Flocq Require Binary BinarySingleNaN Bits.
From Plumbline Require Export Trusted.Jvm.Loops.
Import ListNotations.

(** Flocq's own decoder, so that the test does not rest on [nearest_double] or [raw_bits]. *)
Definition Bits (z : Z) : value := Double (Binary.B2BSN 53 1024 (Bits.b64_of_bits z)).

(** Unlike Java's [==], this tells the zeros apart, and NaN is the same as NaN. *)
Definition same_double (a b : double) : bool :=
  match BinarySingleNaN.Bcompare a b with
  | Some Eq => Bool.eqb (BinarySingleNaN.Bsign a) (BinarySingleNaN.Bsign b)
  | Some _ => false
  | None => BinarySingleNaN.is_nan a && BinarySingleNaN.is_nan b
  end.

Fixpoint after_digits (s : string) : string :=
  match s with
  | String c rest => if index 0 (String c "") "0123456789.E-NaInfity" then after_digits rest else s
  | EmptyString => s
  end.

(** What follows the part at the start of the text. The model does not know a double's digits. *)
Definition after_part (part : value) (s : string) : option string :=
  let after start :=
    if prefix start s then Some (substring (length start) (length s) s) else None in
  match part with
  | Text t => after t
  | Int z | Long z => after (NilZero.string_of_int (Z.to_int z))
  | Double _ => Some (after_digits s)
  | _ => None
  end.

Fixpoint spells (pattern : string) (parts : list value) (s : string) : bool :=
  match pattern, parts, s with
  | String "{" (String "}" rest), part :: others, _ =>
    match after_part part s with Some s => spells rest others s | None => false end
  | String c rest, _, String d s => Ascii.eqb c d && spells rest parts s
  | EmptyString, [], EmptyString => true
  | _, _, _ => false
  end.

Fixpoint same_value (u v : value) : bool :=
  match u, v with
  | Int a, Int b | Long a, Long b | Big a, Big b => Z.eqb a b
  | Double a, Double b => same_double a b
  | Text a, Text b => String.eqb a b
  | Object pattern ((_ :: _) as parts), Text s => spells pattern parts s
  | Object a us, Object b vs =>
    String.eqb a b &&
    (fix same_fields us vs :=
       match us, vs with
       | [], [] => true
       | u :: us, v :: vs => same_value u v && same_fields us vs
       | _, _ => false
       end) us vs
  | Undefined, Undefined => true
  | _, _ => false
  end.

Definition same_outcome (a b : outcome) : bool :=
  match a, b with
  | Returned u, Returned v | Thrown u, Thrown v => same_value u v
  | Stuck, Stuck => true
  | _, _ => false
  end.

Definition same_heap (a b : heap) : bool :=
  same_value (Object "" (map (Object "") a)) (Object "" (map (Object "") b)).

(** The arguments of a call, and what the JVM did, with the arrays if there are any. *)
Inductive observation :=
| Observed (arguments : list value) (result : outcome)
| Performed (arguments : list value) (before : heap) (result : outcome) (after : heap).

Definition fuel := Z.to_nat 100000.

(** Where the model is stuck, it says nothing of the arrays. *)
Definition agrees (m : method) (seen : observation) : bool :=
  match seen with
  | Observed arguments result => same_outcome (execute m arguments) result
  | Performed arguments before result after =>
    let (predicted, arrays) := launch fuel m arguments before in
    same_outcome predicted result && (same_outcome result Stuck || same_heap arrays after)
  end.

(** The positions, counted from [first], of the observations that the model contradicts. *)
Fixpoint disagreements (m : method) (first : Z) (observations : list observation) : list Z :=
  match observations with
  | [] => []
  | seen :: rest => (if agrees m seen then [] else [first]) ++ disagreements m (first + 1) rest
  end.
