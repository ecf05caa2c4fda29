(** Written out, a chain of carries grows exponentially. So each stored expression gets a name:
    an [Arg] past the real arguments, whose value is that of its definition. *)

From Coq Require Import Bool List ZArith Lia.
From Plumbline Require Import Jvm.Symbolic.
Import ListNotations.

Scheme Equality for unary.
Scheme Equality for binary.

(** Equal, and built from integer constants and the first [count] arguments only. *)
Fixpoint same (count : nat) (a b : expr) : bool :=
  match a, b with
  | Arg i, Arg j => if i =? j then i <? count else false
  | int x, int y | long x, long y => (x =? y)%Z
  | Unary o a, Unary p b => if unary_beq o p then same count a b else false
  | Binary o a1 a2, Binary p b1 b2 =>
    if binary_beq o p then if same count a2 b2 then same count a1 b1 else false else false
  | _, _ => false
  end.

Lemma same_eval env more a : forall b,
  same (length env) a b = true -> eval env a = eval (env ++ more) b.
Proof.
  induction a as [i|c|o a IH|o a1 IH1 a2 IH2|]; intros b; cbn [same]; [| | | |discriminate].
  - destruct b as [j| | | |]; try discriminate.
    destruct (Nat.eqb_spec i j) as [<-|]; [|discriminate].
    intros Hi%Nat.ltb_lt. cbn. now rewrite app_nth1.
  - destruct c, b as [|[]| | |]; try discriminate; now intros ->%Z.eqb_eq.
  - destruct b as [| |p b| |]; try discriminate. destruct (unary_beq o p) eqn:Hop; [|discriminate].
    apply internal_unary_dec_bl in Hop as ->. intros Ha%IH. cbn. now rewrite Ha.
  - destruct b as [| | |p b1 b2|]; try discriminate.
    destruct (binary_beq o p) eqn:Hop; [|discriminate].
    destruct (same _ a2 b2) eqn:H2; [|discriminate].
    apply internal_binary_dec_bl in Hop as ->. intros H1%IH1. cbn. now rewrite H1, (IH2 _ H2).
Qed.

Fixpoint name_in (first : nat) (definitions : list expr) (e : expr) : expr :=
  match definitions with
  | [] => e
  | d :: later => if same first d e then Arg first else name_in (S first) later e
  end.

Lemma names_have_values definitions : forall env, exists more, forall e,
  eval (env ++ more) (name_in (length env) definitions e) = eval (env ++ more) e.
Proof.
  induction definitions as [|d later IH]; intros env; [now exists []|].
  destruct (IH (env ++ [eval env d])) as [more Hmore].
  rewrite <- app_assoc, app_length, Nat.add_1_r in Hmore.
  exists (eval env d :: more). intros e. cbn [name_in].
  destruct (same _ d e) eqn:Hsame; [|apply Hmore].
  cbn [eval]. rewrite nth_middle. now apply same_eval.
Qed.

(** Guesses the definitions from straight-line code. Nothing depends on the guess being right. *)
Fixpoint stores (first : nat) (c : code) (stack : list expr) locals (found : list expr) :=
  match c, stack with
  | Step (Push k) rest, _ => stores first rest (Const k :: stack) locals found
  | Step (Load slot) rest, _ =>
    match lookup slot locals with
    | Some e => stores first rest (e :: stack) locals found
    | None => found
    end
  | Step (Apply2 op) rest, b :: a :: below =>
    stores first rest (Binary op a b :: below) locals found
  | Step (Store slot) rest, e :: below =>
    match name_in first found e with
    | Arg i => stores first rest below ((slot, Arg i) :: locals) found
    | _ => stores first rest below ((slot, Arg (first + length found)) :: locals) (found ++ [e])
    end
  | _, _ => found
  end.

Definition naming (m : method) (arity : nat) : expr -> expr :=
  let (parameters, _, body) := m in
  let definitions := stores arity body [] (combine parameters (all_arguments arity)) [] in
  name_in arity definitions.

(** The method is its tree with names, in an environment that gives the names their values. *)
Theorem shared_tree_correct m arguments :
  let name := naming m (length arguments) in
  exists more,
    (forall e, eval (arguments ++ more) (name e) = eval (arguments ++ more) e) /\
    execute m arguments =
    follow (arguments ++ more) (explore_method never name m (all_arguments (length arguments))).
Proof.
  intros name.
  assert (exists more, forall e, eval (arguments ++ more) (name e) = eval (arguments ++ more) e)
    as [more Hname] by (destruct m; apply names_have_values).
  exists more. split; [exact Hname|].
  rewrite <- explore_method_correct by exact Hname. now rewrite eval_all_arguments.
Qed.
