(** The words in which the theorems are stated. Read this folder to know what they say;
    everything outside it is proof. *)

From Coq Require Import Bool List Reals String ZArith.
From Flocq Require Import Core BinarySingleNaN.
From Plumbline Require Export Trusted.Jvm.Semantics.

(** Neither NaN nor infinite. *)
Definition finite (d : double) : Prop := is_finite d = true.

(** The exact value of a finite double. *)
Definition real (d : double) : R := B2R d.

(** m * 2^e. *)
Definition dyadic (m e : Z) : R := IZR m * bpow radix2 e.

(** The exact product of some doubles. *)
Definition product_of (ds : list double) : R := fold_right (fun d rest => real d * rest)%R 1%R ds.

Definition sign (x : R) : Z := comparison_value (Rcompare x 0).

(** Java's [<], which is false if either side is NaN. *)
Definition less (a b : double) : bool :=
  match Bcompare a b with Some Lt => true | _ => false end.

(** Java's [==] and [<=]. *)
Definition equal (a b : double) := match Bcompare a b with Some Eq => true | _ => false end.
Definition at_most (a b : double) := less a b || equal a b.

(** [Double.doubleToRawLongBits]. *)
Definition bits (d : double) : Z := match raw_bits d with Long z => z | _ => 0%Z end.

(** Java's arithmetic, with its rounding. *)
Infix "⊕" := dadd (at level 50, left associativity).
Infix "⊖" := dsub (at level 50, left associativity).
Infix "⊗" := dmul (at level 40, left associativity).
Definition dabs : double -> double := Babs.

Definition call (m : method) (arguments : list double) : outcome :=
  execute m (map Double arguments).

Definition returns (m : method) (arguments : list double) (result : Z) : Prop :=
  call m arguments = Returned (Int result).

Definition uncertain : Z := 2.

(** A filter gives up, or else its arguments are finite and it returns the sign of [det]. *)
Definition sound_filter (m : method) (arguments : list double) (det : R) : Prop :=
  returns m arguments uncertain \/ (Forall finite arguments /\ returns m arguments (sign det)).

(** A later stage, which gets finite arguments only, gives up or returns the sign of [det]. *)
Definition sound_stage (m : method) (arguments : list double) (det : R) : Prop :=
  Forall finite arguments -> returns m arguments uncertain \/ returns m arguments (sign det).

(** The last stage does not give up. *)
Definition exact_stage (m : method) (arguments : list double) (det : R) : Prop :=
  Forall finite arguments -> returns m arguments (sign det).

(** A public predicate names its first argument that is not finite, or else returns [result]. *)
Definition exact_predicate (m : method) (arguments : list (string * double)) (result : Z) : Prop :=
  call m (map snd arguments) =
  match find (fun argument => negb (is_finite (snd argument))) arguments with
  | Some (name, _) => Thrown (Text (name ++ " is NaN or infinite"))
  | None => Returned (Int result)
  end.

(** The Java boolean that says whether [det] is zero. *)
Definition is_zero (det : R) : Z := if Req_EM_T det 0 then 1 else 0.
