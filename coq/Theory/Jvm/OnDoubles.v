(** A method that only computes with doubles and compares them returns a double. Proofs can name it
    and leave it unevaluated. *)

From Coq Require Import Bool List ZArith.
From Flocq Require Import BinarySingleNaN.
From Plumbline Require Import Trusted.Statements Jvm.Symbolic Jvm.Stepping.
Import ListNotations.

Fixpoint is_double (e : expr) : bool :=
  match e with
  | Arg _ | Const (CDouble _ _) => true
  | Unary (DNeg | DAbs) a => is_double a
  | Binary (DAdd | DSub | DMul | DDiv) a b => is_double a && is_double b
  | _ => false
  end.

Lemma eval_double xs e : is_double e = true -> exists d, eval (map Double xs) e = Double d.
Proof.
  induction e as [i|c|op a IH|op a IHa b IHb|]; cbn [is_double eval]; try discriminate.
  - rewrite map_nth. eauto.
  - destruct c; try discriminate. cbn [constant_value]. eauto.
  - destruct op; try discriminate; intros [d ->]%IH; cbn [apply_unary]; eauto.
  - destruct op; try discriminate; intros [[d ->]%IHa [d' ->]%IHb]%andb_prop;
      cbn [apply_binary]; eauto.
Qed.

Definition result_of (m : method) (xs : list double) : double :=
  match call m xs with Returned (Double d) => d | _ => B754_nan end.

Fixpoint gives_double (t : tree) : bool :=
  match t with
  | Answer e => is_double e
  | Branch _ (Binary (DCmpL | DCmpG) a b) (int _) taken next =>
    (is_double a && is_double b) && (gives_double taken && gives_double next)
  | _ => false
  end.

Lemma follow_double xs t :
  gives_double t = true -> exists d, follow (map Double xs) t = Returned (Double d).
Proof.
  induction t as [e| | |test u v taken IHtaken next IHnext| |]; try discriminate; cbn [follow].
  - intros [d ->]%(eval_double xs). eauto.
  - destruct u as [| | |[] a b|]; try discriminate; destruct v as [|[]| | |]; try discriminate.
    all: intros [[Ha Hb]%andb_prop [Htaken Hnext]%andb_prop]%andb_prop; cbn [eval constant_value].
    all: destruct (eval_double xs a Ha) as [x ->], (eval_double xs b Hb) as [y ->].
    all: cbn [apply_binary]; destruct (holds _ _ _); auto.
Qed.

Definition is_step (m : method) (arity : nat) : bool := gives_double (tree_of always m arity).

Lemma step_result m arity xs : is_step m arity = true -> length xs = arity ->
  execute m (map Double xs) = Returned (Double (result_of m xs)).
Proof.
  intros Hstep <-. revert Hstep.
  unfold is_step, result_of, call. rewrite (tree_of_correct always m), map_length.
  now intros [d ->]%(follow_double xs).
Qed.

Ltac doubles_in arguments :=
  lazymatch arguments with
  | Double ?x :: ?others => let xs := doubles_in others in constr:(x :: xs)
  | [] => constr:(@nil double)
  end.

(** Goes past the call of such a method, and fails on any other. *)
Ltac past_step :=
  lazymatch goal with
  | |- yields ?callee ?arguments ?h _ =>
    let xs := doubles_in arguments in
    let arity := eval lazy in (length xs) in
    lazymatch eval vm_compute in (is_step callee arity) with true => idtac end;
    refine (yields_execute callee arguments h _ _ (step_result callee arity xs _ eq_refl) _ _);
      [by_evaluation | discriminate | returned]
  end.
